<script lang="ts">
  interface Props {
    title: string;
    url: string;
    tags?: string[];
    featured?: boolean;
  }
  const { title, url, tags = [], featured = false }: Props = $props();
  const heading = $derived(title.trim());
</script>

<article class={["card", { featured }]}>
  <header>
    <h2><a href={url}>{heading}</a></h2>
    {#if featured}
      <strong>Featured</strong>
    {/if}
  </header>
  <ul class="tags">
    {#each tags as tag}
      <li><a href={`/tags/${tag}`}>{tag}</a></li>
    {:else}
      <li class="empty">No tags yet</li>
    {/each}
  </ul>
</article>

<style>
  .card {
    display: grid;
    gap: 0.75rem;
    padding: 1rem;
    border: 1px solid var(--line, #ddd);
    border-radius: 8px;
  }
  .card.featured {
    box-shadow: 0 2px 8px rgb(0 0 0 / 20%);
  }
  header > h2 {
    margin: 0;
    font: 600 1.25rem / 1.2 system-ui;
  }
  a:hover,
  a:focus-visible {
    color: teal;
  }
  .tags li + li {
    margin-left: 0.5rem;
  }
  .empty {
    color: #666;
  }
  @media (max-width: 40rem) {
    .card {
      padding: 0.5rem;
    }
  }
</style>
