/** The first word of an error that Redis sent, such as `WRONGTYPE`. Errors of the network have none. */
export function replyCode(error: unknown): string | undefined {
  const { message, syscall } = Object(error) as Partial<NodeJS.ErrnoException>;
  return syscall ? undefined : /^[A-Z]{3,}(?= )/.exec(message ?? '')?.[0];
}

/** What a refusal means to the user. */
export function explain(code: string, error: Error): string {
  // Redis adds the script's hash and line.
  const text = error.message.replace(/ script: \w+, on @user_script.*/, '');
  switch (code) {
    case 'NOAUTH':
    case 'WRONGPASS':
      return `Redis refused the login: ${text}`;
    case 'CROSSSLOT':
      return 'key and deadLetterKey are in different Cluster slots. Give both the same {hash tag}.';
    case 'MILLRACE':
      return text.slice('MILLRACE '.length);
    default:
      return `Redis answered: ${text}`;
  }
}
