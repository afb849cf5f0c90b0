import { keywordDocs } from "@reliant/core/language";
import { keywords, type Keyword, type KeywordName, type Measure } from "@reliant/core/tree";
import { typeText } from "./typeText";

const limited: Record<Measure, string> = {
  length: "the length, in code points",
  value: "the value",
  count: "the number of items",
  size: "the size",
  date: "the date",
  time: "the time of day",
};

/** The line that a keyword's section starts with. */
export const headingOf = (name: KeywordName): string => `## ${name}`;

function sectionOf(name: KeywordName): string {
  const { summary, examples } = keywordDocs[name];
  const { type, measure }: Keyword = keywords[name];
  const facts = [
    `Output: \`${typeText({ kind: "keyword", name })}\``,
    measure && `Bounds: \`${name}(min,max)\` limits ${limited[measure]}. Both are included, and either may be left out`,
    measure === "value" && `Step: \`${name}(min,max,step)\` allows only multiples of the step`,
    measure === "date" && "From the clock: a bound may be `today` or `now`, with an offset such as `-18y`",
    measure && "From another field: a bound may be `@name`",
    type === "string" && `Pattern: \`${name}(/pattern/)\``,
    examples.length && `Examples: ${examples.map((value) => `\`${JSON.stringify(value)}\``).join(", ")}`,
  ];
  return [headingOf(name), summary, facts.flatMap((fact) => (fact ? [`- ${fact}`] : [])).join("\n")].join("\n\n");
}

/** The reference of keywords, in Markdown. */
export const keywordReference = (): string =>
  `${["# Reliant keywords", ...(Object.keys(keywords) as KeywordName[]).map(sectionOf)].join("\n\n")}\n`;
