// The upload's events bubble from its input.
addEventListener('livewire-upload-progress', ({ target, detail }) => {
  target.closest('[wire\\:id]').querySelector('progress').value = detail.progress;
});
