export const repeated = (count, item, separator) =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
