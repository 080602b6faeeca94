/** Keeps users in memory, where an application would have a database. */
export default class UserService {
  static inject = { logger: 'logbox:logger:{this}' };

  #users = new Map([[1, { id: 1, name: 'Admin', email: 'admin@example.com' }]]);
  #lastId = 1;

  list() {
    return [...this.#users.values()];
  }

  add({ name, email }) {
    const id = ++this.#lastId;
    this.#users.set(id, { id, name: String(name), email: String(email) });
    this.logger.info('added user', id);
  }

  remove(id) {
    if (this.#users.delete(id)) this.logger.info('removed user', id);
  }
}
