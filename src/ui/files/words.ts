/** A message made for the command line, as a sentence. One that starts with a file's name keeps its case. */
export function sentence(message: string): string {
  const text = /^\S+[:,] /.test(message) ? message : message[0].toUpperCase() + message.slice(1);
  return /[.?]$/.test(text) ? text : `${text}.`;
}
