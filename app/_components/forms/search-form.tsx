import Form from "next/form";
import type { ReactNode } from "react";

interface SearchFormProps {
  /** The page's address without the search. Its parameters are kept. */
  href: string;
  value: string | undefined;
  label: string;
  placeholder: string;
}

export function SearchForm({ href, value, label, placeholder }: SearchFormProps): ReactNode {
  const [path = "", query] = href.split("?");
  return (
    <Form action={path} prefetch={false} scroll={false} role="search" className="search">
      {[...new URLSearchParams(query)].map(([name, kept]) => (
        <input key={name} type="hidden" name={name} value={kept} />
      ))}
      <input
        key={value}
        type="search"
        name="search"
        defaultValue={value}
        aria-label={label}
        placeholder={placeholder}
        maxLength={200}
      />
      <button>Search</button>
    </Form>
  );
}
