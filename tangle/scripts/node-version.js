/**
 * Some dependencies are ES modules, which an older Node cannot `require`. It says so only with
 * a stack trace from deep inside them. The build puts this ahead of all that would load one.
 * @type {(caller: NodeJS.Module) => void}
 */
module.exports = (caller) => {
  if (process.features.require_module) return;
  const message = `This needs Node 20.19 or a later 20, or Node 22.12 or later, but it is running on ${process.version}.`;
  if (caller !== require.main) throw new Error(message);
  console.error(message);
  process.exit(2);
};
