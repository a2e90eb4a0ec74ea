// Jest's own environment, without three costs that it adds to every test file.
const { AsyncLocalStorage } = require('node:async_hooks');
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

const { compileFunction, createContext } = vm;

// Each file loads the frameworks again. Their code need not be compiled again.
const compiled = new Map();
vm.compileFunction = (source, parameters, options) => {
  if (!options?.parsingContext) return compileFunction(source, parameters, options);
  const cachedData = compiled.get(source);
  const made = compileFunction(source, parameters, { ...options, cachedData, produceCachedData: !cachedData });
  if (!cachedData) compiled.set(source, made.cachedData);
  return made;
};

// A storage that a file leaves behind would be paid for by every later promise in that worker.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

module.exports = class extends TestEnvironment {
  constructor(...args) {
    // An ordinary global object, which Node has offered since 20.18. In the usual one, each reading of a global such as
    // `Map` goes through two proxies.
    vm.createContext = (usual) => createContext(vm.constants?.DONT_CONTEXTIFY ?? usual);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }

  async teardown() {
    await super.teardown();
    for (const storage of storages) storage.disable();
    storages.clear();
  }
};
