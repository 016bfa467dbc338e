<script>
  const { id, load } = $props();
  const product = $derived(await load(id));
</script>

<li class="product">
  <h2><a href={product.url}>{product.title}</a></h2>
  <p>{product.summary}</p>
  <p class="price">{product.price}</p>
</li>
