export interface Contact {
  name: string;
  email: string;
}

export type Errors = Partial<Record<keyof Contact, string>>;

// Put your database here. This list lasts until the server stops.
const contacts: Contact[] = [
  { name: "Elizabeth Bennet", email: "elizabeth@example.com" },
  { name: "Jane Eyre", email: "jane@example.com" },
  { name: "Sherlock Holmes", email: "sherlock@example.com" },
];

/** A request's field may also be missing, or a file. */
export function text(field: unknown): string {
  return typeof field === "string" ? field.trim() : "";
}

export function findContacts(query: string): Contact[] {
  return contacts.filter(({ name, email }) =>
    `${name} ${email}`.toLowerCase().includes(query.toLowerCase()),
  );
}

export function findErrors({ name, email }: Contact): Errors | undefined {
  const errors: Errors = {};
  if (!name || name.length > 100)
    errors.name = "Enter a name of up to 100 letters.";
  if (!/^[^\s@]+@[^\s@]+$/.test(email))
    errors.email = "Enter an address such as you@example.com.";
  else if (contacts.some((contact) => contact.email === email))
    errors.email = "That address is in the list already.";
  return errors.name || errors.email ? errors : undefined;
}

export function addContact(contact: Contact): void {
  contacts.push(contact);
}
