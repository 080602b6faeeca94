import { report } from '../../island/report.js';
import { paint, type Component } from './component.js';
import { connection, csrfToken, type RequestError } from './connection.js';
import { emit } from './dispatch.js';
import { on } from './listen.js';
import { enqueue } from './requests.js';

type Answer = [status: number, body: string];

/** Only XMLHttpRequest tells of an upload's progress. A network failure has the status 0. */
const postFiles = (
  url: string,
  body: FormData,
  signal: AbortSignal,
  onProgress: (progress: number) => void,
) =>
  connection.host
    ?.fetch(new Request(url, { method: 'POST', body, signal }))
    .then(async (response): Promise<Answer> => {
      if (response.ok) onProgress(100);
      return [response.status, await response.text()];
    }) ??
  new Promise<Answer>((resolve) => {
    const request = new XMLHttpRequest();
    const token = csrfToken();
    request.open('POST', url);
    request.setRequestHeader('Accept', 'application/json');
    if (token) request.setRequestHeader('X-CSRF-TOKEN', token);
    request.upload.onprogress = ({ loaded, total }) =>
      onProgress(Math.round((100 * loaded) / total));
    request.onloadend = () => resolve([request.status, request.responseText]);
    on(signal, 'abort', () => request.abort());
    request.send(body);
  });

/** Takes an input's files through the handshake. A newer choice cancels the one before. */
export const upload = async (component: Component, property: string, input: HTMLInputElement) => {
  const { root, id, uploading } = component;
  const { multiple } = input;
  const files = [...(input.files ?? [])];
  const controller = new AbortController();
  const { signal } = controller;
  // Each server's pages listen for their own names.
  const tell = (step: string, detail: unknown = { id, property }) => {
    for (const prefix of ['livewire', 'cbwire']) {
      emit(input.isConnected ? input : root, `${prefix}-upload-${step}`, detail);
    }
  };
  const call = (method: string, value: unknown) =>
    enqueue(component, { method, params: [property, value, multiple] });
  const end = (step: string) => {
    if (uploading.get(property) !== controller) return;
    uploading.delete(property);
    // Otherwise choosing the same file again would be no change.
    if (step !== 'finish' && input.files?.[0] === files[0]) input.value = '';
    paint(component);
    tell(step);
  };

  uploading.get(property)?.abort();
  uploading.set(property, controller);
  on(signal, 'abort', () => end('cancel'));
  tell('start');
  let url = '';
  const stop = on(root, 'upload:generatedSignedUrl', (event) => {
    const { detail } = event as CustomEvent<{ name: string; url: string }>;
    if (detail.name === property) ({ url } = detail);
  });
  try {
    await call(
      '_startUpload',
      files.map(({ name, size, type }) => ({ name, size, type })),
    ).finally(stop);
    if (signal.aborted) return;
    if (!url) throw Error(`Bide: no upload URL for "${property}"`);
    const form = new FormData();
    for (const file of files) form.append('files[]', file);
    const [status, body] = await postFiles(url, form, signal, (progress) =>
      tell('progress', { progress }),
    );
    if (signal.aborted) return;
    if (status < 200 || status > 299) {
      throw Object.assign(Error(`Bide: could not upload "${property}": ${status} ${body}`), {
        status,
        body,
      });
    }
    await call('_finishUpload', (JSON.parse(body) as { paths: string[] }).paths);
    end('finish');
  } catch (error) {
    if (signal.aborted) return;
    const { status, body, url: updateUrl } = error as RequestError;
    // A refused file is the visitor's business, and a failed update has been reported.
    if (status !== 422 && !updateUrl) report(error, input);
    await call('_uploadErrored', status === 422 ? body : null).catch(() => {});
    end('error');
  }
};
