import { defineWire, html } from 'bide/wire/host';

export default defineWire({
  data: () => ({ loadedAt: 0 }),
  mount() {
    this.data.loadedAt = Date.now();
  },
  placeholder: () => html`<div class="placeholder" tabindex="0">Point here</div>`,
  render() {
    const seconds = Math.round((Date.now() - this.data.loadedAt) / 1000);
    return html`<div wire:poll.5s>
      <output>${seconds} s</output>
      since it loaded. It asks again every five seconds.
    </div>`;
  },
});
