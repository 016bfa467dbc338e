<script>
  import Layout from "./Layout.svelte";

  const { title, summary, description, url, image, price } = $props();
</script>

<svelte:head>
  <title>{title} | Shop</title>
  <meta name="description" content={summary}>
  <link rel="canonical" href={url}>
  <meta property="og:title" content={title}>
  <meta property="og:description" content={summary}>
  <meta property="og:image" content={image}>
</svelte:head>

<Layout>
  <h1>{title}</h1>
  <img src={image} alt="" width="640" height="480">
  <p>{description}</p>
  <p class="price">{price}</p>
</Layout>
