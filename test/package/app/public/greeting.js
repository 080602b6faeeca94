export default (element) => element.append('Hello');
