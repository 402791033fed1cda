/** The build turns a font file into a data URL. */
declare module "*.ttf?inline" {
  const url: string;
  export default url;
}
