"use client";
// What the preview says of a layout's columns: the close calls, what is missing, and what is not read.
import type { ReactNode } from "react";
import type { Field } from "@/lib/import/record/inputs";
import type { Layout } from "@/lib/import/result/layouts";
import type { ColumnQuestion } from "@/lib/import/source";
import { counted } from "@/lib/text/numbers";
import { quoted, someOf } from "@/lib/text/words";

interface ColumnReviewProps {
  layout: Layout;
  /** Whether the import has other layouts, from which this one must be told apart. */
  isOneOfSeveral: boolean;
  isLocked: boolean;
  onChoose(field: Field, choice: string): void;
}

export function ColumnReview({ layout, isOneOfSeveral, isLocked, onChoose }: ColumnReviewProps): ReactNode {
  const { columns, questions, missing, unused, own } = layout.table;
  const where = isOneOfSeveral ? ` (${someOf(layout.names, 1)})` : "";
  const answers = ({ field, columns: offered }: ColumnQuestion, hasExample: boolean): ReactNode => (
    <span className="answers">
      {offered.map((index) => {
        const { name = "", examples: [example] = [] } = columns[index] ?? {};
        return (
          <button key={index} type="button" disabled={isLocked} onClick={() => onChoose(field, `#${index + 1}`)}>
            Use {quoted(name)}
            {hasExample && example && <small> such as {example.slice(0, 30)}</small>}
          </button>
        );
      })}
    </span>
  );
  return (
    <div className="column-review">
      {questions.map((question) => (
        <p key={question.field} className="notice">
          {question.text} {answers(question, false)}
        </p>
      ))}
      {missing.length > 0 && (
        <>
          <h3>What this file does not have{where}</h3>
          <ul>
            {missing.map((lack) => (
              <li key={lack.field}>
                {lack.text}
                {lack.columns.length > 0 && (
                  <>
                    {lack.columns.length === 1 ? " Is it this column? " : " Is it one of these columns? "}
                    {answers(lack, true)}
                  </>
                )}
              </li>
            ))}
          </ul>
        </>
      )}
      {unused.length > 0 && (
        <>
          <h3>
            {counted(unused.length, "column is", "columns are")} left out{where}
          </h3>
          <p className="source">{unused.join(" · ")}</p>
          {own.some(({ name, obstacle }) => obstacle === null && unused.includes(name)) && (
            <p>
              To group and filter calls by one of these, check it under <a href="#own-columns">Your own columns</a>{" "}
              before you import.
            </p>
          )}
        </>
      )}
    </div>
  );
}
