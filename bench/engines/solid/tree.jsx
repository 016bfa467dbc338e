import { For } from "solid-js";

function Branch(props) {
  return (
    <div class="branch" data-depth={props.depth}>
      {props.children}
      <For each={props.node.nodes}>
        {(child) => (
          <Branch node={child} depth={props.depth + 1}>
            <span>{child.label}</span>
          </Branch>
        )}
      </For>
    </div>
  );
}

export function Tree(props) {
  return (
    <Branch node={props.root} depth={0}>
      <span>{props.root.label}</span>
    </Branch>
  );
}
