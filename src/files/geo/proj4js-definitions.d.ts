declare module 'proj4js-definitions' {
  const definitions: [code: string, proj: string][];
  export default definitions;
}
