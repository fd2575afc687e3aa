// The types of `style.css`. Without any, TypeScript refuses to import it.
export {}
