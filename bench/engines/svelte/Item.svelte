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
