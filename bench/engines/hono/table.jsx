export function Table({ rows }) {
  return (
    <table>
      <thead>
        <tr>
          <th>Id</th>
          <th>Name</th>
          <th>City</th>
          <th>Status</th>
          <th>Orders</th>
          <th>Balance</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr>
            <td>{row.id}</td>
            <td>{row.name}</td>
            <td>{row.city}</td>
            <td>{row.status}</td>
            <td>{row.orders}</td>
            <td>{row.balance}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
