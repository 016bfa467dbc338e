<svelte:options css="injected" />

<script>
  const { item } = $props();
</script>

<li class="item" data-id={item.id}>
  <img src={item.image} alt="" width="160" height="160" loading="lazy">
  <h2><a href={item.url}>{item.title}</a></h2>
  <p class="description">{item.description}</p>
  <p class="price">{item.price}</p>
  {#if item.onSale}
    <span class="sale">On sale</span>
  {/if}
  <p class="seller">Sold by {item.seller}, {item.reviews} reviews</p>
  {#if item.inStock}
    <button type="button">Add to basket</button>
  {:else}
    <p class="sold-out">Sold out</p>
  {/if}
  <ul class="tags">
    {#each item.tags as tag}
      <li>{tag}</li>
    {/each}
  </ul>
</li>

<style>
  .item { display: grid; gap: 0.5rem; padding: 1rem; border: 1px solid #ddd; border-radius: 8px; }
  img { max-width: 100%; height: auto; }
  h2 { margin: 0; font-size: 1.125rem; }
  h2 a:hover { text-decoration: underline; }
  .price { font-weight: 700; }
  .sale { color: #b00020; }
  .sold-out, .seller { color: #666; }
  .tags { display: flex; gap: 0.25rem; padding: 0; list-style: none; }
</style>
