<script>
  const { id, url, title, count } = $props();
</script>

<div class="basket-line" data-id={id}>
  <a href={url}>{title}</a>
  <span class="count">{count} in basket</span>
  <button type="button">Remove</button>
</div>
