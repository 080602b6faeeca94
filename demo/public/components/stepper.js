export default (element, { step }, { signal }) => {
  const output = element.querySelector('output');
  const add = () => (output.value = Number(output.value) + step);
  element.querySelector('button').addEventListener('click', add, { signal });
};
