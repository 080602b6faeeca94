import { defineWire, html } from 'bide/wire/host';

export default defineWire({
  data: () => ({ count: 0, step: 1 }),
  actions: {
    add() {
      this.data.count += Number(this.data.step) || 0;
    },
  },
  render() {
    const { count, step } = this.data;
    return html`<div>
      <output>${count}</output>
      <form wire:submit="add">
        <label>Step <input type="number" wire:model.number="step" /></label>
        <button>Add ${step ?? 0}</button>
      </form>
      <p wire:loading.delay>Working…</p>
      <p wire:offline role="alert">You are offline.</p>
    </div>`;
  },
});
