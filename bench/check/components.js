// The same component in both languages. Each one uses an earlier one, so that props are checked across files.

const props = (content, row) => `interface Props {
  title: string;
  products: Product[];
  size?: "small" | "large";
  children?: ${content};
  row?: ${row};
}`;

const logic = (index) => `const total = products.reduce((sum, product) => sum + product.price, ${index});`;

const style = `<style>
  section { padding: 1rem; border: 1px solid #ccc; }
  h2 { margin: 0; color: teal; }
  .price { font-variant-numeric: tabular-nums; }
</style>`;

export const compilerOptions = {
  strict: true,
  module: "preserve",
  moduleResolution: "bundler",
  target: "es2023",
  skipLibCheck: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  types: [],
};

export const shared = `export interface Product { id: number; name: string; price: number; tags: string[]; seller?: { name: string } }
export const format = (cents: number): string => (cents / 100).toFixed(2);
`;

const parent = (index) => (index - 1) >> 1;

/** With `isWrong`, the component passes a number as a title, which each checker must report. */
export const tidos = (index, isWrong) => `---
import type { Html } from "tidos";
import { format, type Product } from "./shared.ts";
${index ? `import Child from "./Component${parent(index)}.tidos";` : ""}
${props("Html", "(product: Product) => Html")}
const { title, products, size = "small", children, row } = props;
${logic(index)}
---
<section class={{ large: size === "large" }}>
  <h2>{title}</h2>
  <ul>
    {#for product, position in products}
      <li data-id={product.id}>
        <a href={\`/products/\${product.id}\`}>{position + 1}. {product.name}</a>
        <span class="price">{format(product.price)}</span>
        {#if product.seller}<i>{product.seller.name}</i>{:else}<i>{product.tags.join(", ")}</i>{/if}
        {row?.(product)}
      </li>
    {:else}
      <li>Nothing</li>
    {/for}
  </ul>
  <p>{format(total)}</p>
  {children}
  ${index ? `<Child title={${isWrong ? 1 : "title"}} {products} size="large">{#slot:row(item)}<b>{item.name}</b>{/slot}More</Child>` : ""}
</section>
${style}
`;

export const svelte = (index, isWrong) => `<script lang="ts">
import type { Snippet } from "svelte";
import { format, type Product } from "./shared.ts";
${index ? `import Child from "./Component${parent(index)}.svelte";` : ""}
${props("Snippet", "Snippet<[Product]>")}
const { title, products, size = "small", children, row }: Props = $props();
${logic(index).replace(/= (.*);/, (_, value) => `= $derived(${value});`)}
</script>
<section class={{ large: size === "large" }}>
  <h2>{title}</h2>
  <ul>
    {#each products as product, position}
      <li data-id={product.id}>
        <a href={\`/products/\${product.id}\`}>{position + 1}. {product.name}</a>
        <span class="price">{format(product.price)}</span>
        {#if product.seller}<i>{product.seller.name}</i>{:else}<i>{product.tags.join(", ")}</i>{/if}
        {@render row?.(product)}
      </li>
    {:else}
      <li>Nothing</li>
    {/each}
  </ul>
  <p>{format(total)}</p>
  {@render children?.()}
  ${index ? `<Child title={${isWrong ? 1 : "title"}} {products} size="large">{#snippet row(item)}<b>{item.name}</b>{/snippet}More</Child>` : ""}
</section>
${style}
`;
