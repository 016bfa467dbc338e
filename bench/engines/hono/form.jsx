export function Form({ choices, notes }) {
  return (
    <form method="post" action="/orders">
      {choices.map((choice) => (
        <>
          <label for={choice.name}>{choice.label}</label>
          <select id={choice.name} name={choice.name}>
            {choice.options.map((option) => (
              <option value={option.value} selected={option.value === choice.value}>
                {option.label}
              </option>
            ))}
          </select>
        </>
      ))}
      {notes.map((note) => (
        <>
          <label for={note.name}>{note.label}</label>
          <textarea id={note.name} name={note.name} rows="4">
            {note.text}
          </textarea>
        </>
      ))}
      <button>Order</button>
    </form>
  );
}
