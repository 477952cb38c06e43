/** Each limit is stated in the manual's page on limits. Past one comes a refusal that names it. */
export const LIMITS = {
  /** Bytes in one input file. */
  fileBytes: 32 * 1024 * 1024,
  /** Brackets, binders and operators inside one another. It keeps recursion within the stack. */
  nesting: 500,
  /** Lists within lists, includes within includes, modules required by modules. */
  includeDepth: 200,
  /** Steps of reduction and unfolding for one term. */
  reductionSteps: 100_000,
  /** Tokens of one proof body that a page shows. */
  bodyTokens: 20_000,
  /** Characters in a file from which its huge bodies are taken to be generated, and cut. */
  generatedFileLength: 200_000,
  /** Files in one list, with those of the lists in it. */
  listedFiles: 100_000,
  /** Quotes, lists, emphasis and HTML elements inside one another in Markdown. */
  markdownNesting: 100,
  /** Characters in one Markdown file or documentation comment. */
  markdownLength: 400_000,
  /** Lines and marks that the parser looks at in one Markdown text, some of them many times. */
  markdownSteps: 2_000_000,
  /** Cells in the tables of one Markdown text. Past 65,536, markdown-it may cut a table short. */
  markdownCells: 65_000,
  /** Diagnostics printed in one run. The rest are counted. */
  reported: 100,
} as const;
