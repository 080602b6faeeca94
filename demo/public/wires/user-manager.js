import { defineWire, html } from 'bide/wire/host';

const blank = () => ({ name: '', email: '' });

export default defineWire({
  inject: { users: 'UserService' },
  data: () => ({ draft: blank() }),
  placeholder: () => html`<div class="placeholder">Loading…</div>`,
  actions: {
    add() {
      if (!this.data.draft.name || !this.data.draft.email) return;
      this.users.add(this.data.draft);
      this.data.draft = blank();
    },
    remove(id) {
      this.users.remove(id);
    },
  },
  render() {
    const rowOf = ({ id, name, email }) =>
      html`<li wire:key="${id}">
        <span>${name}, ${email}</span>
        <button wire:click="remove(${id})" wire:confirm="Remove ${name}?">Remove</button>
      </li>`;
    return html`<div>
      <ul class="users">
        ${this.users.list().map(rowOf)}
      </ul>
      <form wire:submit="add">
        <label>Name <input wire:model="draft.name" required /></label>
        <label>Email <input type="email" wire:model="draft.email" required /></label>
        <button>Add user</button>
      </form>
    </div>`;
  },
});
