/** Hono's `class` takes only a string. */
const classes = (...names) => names.filter(Boolean).join(" ");

function Button({ tone = "plain", wide = false, class: extra, children, ...rest }) {
  return (
    <button type="button" class={classes("button", `button-${tone}`, wide && "wide", extra)} {...rest}>
      {children}
    </button>
  );
}

function Input({ label, invalid = false, class: extra, ...rest }) {
  return (
    <label class={classes("field", invalid && "invalid")}>
      <span>{label}</span>
      <input type="text" class={classes("input", extra)} {...rest} />
    </label>
  );
}

function Text({ as: Tag = "p", muted = false, class: extra, children, ...rest }) {
  return (
    <Tag class={classes("text", muted && "muted", extra)} {...rest}>
      {children}
    </Tag>
  );
}

function Meter({ percent, color, class: extra, ...rest }) {
  return (
    <div class={classes("meter", extra)} role="meter" {...rest}>
      <div style={{ width: `${percent}%`, backgroundColor: color }} />
    </div>
  );
}

export function Widgets({ tasks }) {
  return (
    <ul class="tasks">
      {tasks.map((task) => (
        <li class={classes("task", task.done && "done", task.late && "late")}>
          <Text as="h3" id={`task-${task.id}`}>
            {task.title}
          </Text>
          <Text muted title={task.owner}>
            {task.note}
          </Text>
          <Meter percent={task.percent} color={task.color} aria-valuenow={task.percent} aria-label="Progress" />
          <Input label="Owner" name="owner" value={task.owner} invalid={task.late} required />
          <Button tone="primary" type="submit" hx-post={task.url} hx-target="closest li" disabled={task.done}>
            Save
          </Button>
          <Button class="quiet" data-id={task.id}>
            Cancel
          </Button>
        </li>
      ))}
    </ul>
  );
}
