function Branch({ node, depth, children }) {
  return (
    <div class="branch" data-depth={depth}>
      {children}
      {node.nodes.map((child) => (
        <Branch node={child} depth={depth + 1}>
          <span>{child.label}</span>
        </Branch>
      ))}
    </div>
  );
}

export function Tree({ root }) {
  return (
    <Branch node={root} depth={0}>
      <span>{root.label}</span>
    </Branch>
  );
}
