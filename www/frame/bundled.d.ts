/** embed.html with all inside but the element's script. scripts/bundle.mjs makes it. */
declare module "bundled:frame" {
  const page: string;
  export default page;
}
