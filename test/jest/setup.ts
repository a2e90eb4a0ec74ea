// Node's own depth. Jest asks for 100 frames, and each expect() and each refused link of a property test takes a trace.
Error.stackTraceLimit = 10;
