// Jest's own environment, but with an ordinary global object. In the usual one, each reading of a global such as `Map`
// goes through two proxies, and V8 cannot optimize around it.
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  constructor(...args) {
    const { createContext } = vm;
    // Node has had the constant since 20.18.
    vm.createContext = (usual) => createContext(vm.constants?.DONT_CONTEXTIFY ?? usual);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }
};
