/** The street suffixes of the Postal Service's Publication 28. The package has no types of its own. */
declare module "street-types" {
  const streetTypes: { suffix: string; abbrs: string[]; standardAbbr: string }[];
  export default streetTypes;
}
