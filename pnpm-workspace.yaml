packages: [packages/*, examples/*]
ignoredBuiltDependencies: ['@parcel/watcher', esbuild, unrs-resolver] # their binaries come as packages
confirmModulesPurge: false # without a terminal, pnpm otherwise aborts when its store has moved
