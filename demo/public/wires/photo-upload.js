import { defineWire, html } from 'bide/wire/host';

export default defineWire({
  inject: { folder: 'coldbox:setting:photoFolder' },
  data: () => ({ photo: '', savedAs: '' }),
  uploads: { photo: { types: ['image/*'], maxSize: 5 * 1024 * 1024 } },
  placeholder: () => html`<div class="placeholder">Loading…</div>`,
  actions: {
    async save() {
      const { photo } = this.data;
      if (!photo) return;
      const path = await photo.store(this.folder);
      await photo.destroy();
      Object.assign(this.data, { photo: '', savedAs: path.split(/[/\\]/).pop() });
    },
  },
  render() {
    const { photo, savedAs } = this.data;
    const [problem] = this.errors.photo ?? [];
    return html`<div>
      <form wire:submit="save">
        <label>Photo, up to 5 MB <input type="file" accept="image/*" wire:model="photo" /></label>
        <button wire:loading.attr="disabled">Save photo</button>
      </form>
      <p wire:loading.block wire:target="photo">
        <progress wire:ignore max="100" aria-label="Upload progress"></progress>
        <button wire:click="$cancelUpload('photo')">Cancel</button>
      </p>
      ${problem && html`<p role="alert">${problem}</p>`}
      ${
        photo &&
        html`<img src="${photo.getPreviewURL()}" alt="Your photo" />
          <p>${photo.getSize()} bytes</p>`
      }
      ${savedAs && !photo && html`<p>Saved as ${savedAs}</p>`}
    </div>`;
  },
});
