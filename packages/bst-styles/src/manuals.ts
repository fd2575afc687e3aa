// The styles that follow a manual. A browser's bundle takes in only those that it imports.
export {}
