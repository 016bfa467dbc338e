import { expect, test } from "vitest";
import { format } from "./format.ts";

test.each([
  ["{#snippet   a <T,>( x:T,y='a',...z ) }{x}{/snippet}", '{#snippet a<T>(x: T, y = "a", ...z)}{x}{/snippet}\n'],
  [
    "{#snippet Card({title, subtitle, children}: {title: string; subtitle?: string; children: Html})}\n<p>{title}</p>\n{/snippet}",
    `{#snippet Card({
  title,
  subtitle,
  children,
}: {
  title: string;
  subtitle?: string;
  children: Html;
})}
  <p>{title}</p>
{/snippet}
`,
  ],
  ["{#snippet a(b /* c */,d // e\n)}{/snippet}", "{#snippet a(\n  b /* c */,\n  d, // e\n)}\n{/snippet}\n"],
  [
    "{#try }\n<Card/>\n{:catch   {message}}\n{message}\n{/try}",
    "{#try}\n  <Card />\n{:catch { message }}\n  {message}\n{/try}\n",
  ],
  [
    "<ul>{#for   await a,i in find( 1 )}<li>a</li>{:else}<li>b</li>{:pending}<li>c</li>{:catch}<li>d</li>{/for}</ul>",
    `<ul>
  {#for await a, i in find(1)}
    <li>a</li>
  {:else}
    <li>b</li>
  {:pending}
    <li>c</li>
  {:catch}
    <li>d</li>
  {/for}
</ul>
`,
  ],
])("%j", async (source, expected) => {
  expect(await format(source)).toBe(expected);
  expect(await format(expected)).toBe(expected);
});

test("a snippet's signature follows the user's options", async () => {
  const options = { semi: false, singleQuote: true };
  expect(await format('{#snippet a(b = "c")}{/snippet}', options)).toBe("{#snippet a(b = 'c')}{/snippet}\n");
});
