<script>
  const { choices, notes } = $props();
</script>

<form method="post" action="/orders">
  {#each choices as choice}
    <label for={choice.name}>{choice.label}</label>
    <select id={choice.name} name={choice.name} value={choice.value}>
      {#each choice.options as option}
        <option value={option.value}>{option.label}</option>
      {/each}
    </select>
  {/each}
  {#each notes as note}
    <label for={note.name}>{note.label}</label>
    <textarea id={note.name} name={note.name} rows="4">{note.text}</textarea>
  {/each}
  <button>Order</button>
</form>
