// A clean clone has no record of which files are slow, and one that began last would leave the other cores idle.
const { default: Sequencer } = require('@jest/test-sequencer');

const isSlow = ({ path }) => /[\\/](?:cli[\\/]test|test[\\/]types)[\\/]|properties/.test(path);

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
};
