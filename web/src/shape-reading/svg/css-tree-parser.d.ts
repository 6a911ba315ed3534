/** The parser alone, without the tables of CSS's grammar. The package's types leave this entry out. */
declare module "css-tree/parser" {
  import { parse } from "css-tree";
  export default parse;
}
