<script>
  import Button from "./Button.svelte";
  import Input from "./Input.svelte";
  import Meter from "./Meter.svelte";
  import Text from "./Text.svelte";

  const { tasks } = $props();
</script>

<ul class="tasks">
  {#each tasks as task}
    <li class={["task", { done: task.done, late: task.late }]}>
      <Text as="h3" id={`task-${task.id}`}>{task.title}</Text>
      <Text muted title={task.owner}>{task.note}</Text>
      <Meter percent={task.percent} color={task.color} aria-valuenow={task.percent} aria-label="Progress" />
      <Input label="Owner" name="owner" value={task.owner} invalid={task.late} required />
      <Button tone="primary" type="submit" hx-post={task.url} hx-target="closest li" disabled={task.done}>Save</Button>
      <Button class="quiet" data-id={task.id}>Cancel</Button>
    </li>
  {/each}
</ul>
