// What Vite's options mean for the CSS of components, and the options that this CSS needs.
import { Features } from "lightningcss";
import type { PluginContext } from "rollup";
import type { BuildEnvironmentOptions, Plugin, ResolvedConfig, UserConfig } from "vite";
import { type Host, lowerInlineCss } from "#compiler";
import { environmentOf, isVitest } from "../environment.ts";
import { devMapComment } from "./maps.ts";
import { browserTargets } from "./targets.ts";

type BrowserCssOptions = Pick<BuildEnvironmentOptions, "cssMinify" | "cssTarget">;

export class CssOptions {
  #hasExplicitTarget = false;
  /** Unless the config has a word on them, only whole documents get maps. */
  #wantsDevMaps: boolean | undefined;
  /** What the config says for the client environment alone. */
  #forBrowsers: BrowserCssOptions = {};

  /** Gives the text of a block's `<style>`: with its source map in dev, and lowered in a build that names its browsers. */
  readonly inlineCss = (context: PluginContext): Host["inlineCss"] => {
    const environment = environmentOf(context);
    const config = environment.getTopLevelConfig();
    if (environment.mode !== "build") {
      if (!this.showsDevMaps(config)) return undefined;
      return (block) => {
        const mapComment = devMapComment(block, environment.config);
        return this.#wantsDevMaps ? { css: block.css + mapComment } : { css: block.css, mapComment };
      };
    }
    const targets = this.#hasExplicitTarget && browserTargets(config.environments.client!.build.cssTarget);
    return targets ? ({ css }) => ({ css: lowerInlineCss(css, targets) }) : undefined;
  };

  readonly showsDevMaps = (config: ResolvedConfig): boolean => {
    return config.command === "serve" && this.#wantsDevMaps !== false && !isVitest(config);
  };

  plugin(): Plugin {
    return {
      name: "tidos:css-options",
      config: {
        order: "post",
        handler: (config) => {
          const client = config.environments?.client?.build ?? {};
          const cssTarget = client.cssTarget ?? (config.build?.cssTarget === undefined ? client.target : undefined);
          const cssMinify =
            client.cssMinify ?? (client.minify === false ? (config.build?.cssMinify ?? false) : undefined);
          this.#forBrowsers = { cssTarget, cssMinify };
          this.#hasExplicitTarget = (client.cssTarget ?? config.build?.cssTarget) !== undefined;
          this.#wantsDevMaps = devMapsOption(config);
          return keepLightDark(config);
        },
      },
      // A server's build makes the stylesheets, but they are for browsers.
      configEnvironment: (name) => (name === "client" ? undefined : { build: this.#forBrowsers }),
      configResolved: (config) =>
        askForMaps(config, this.showsDevMaps(config) || Boolean(config.environments.client!.build.sourcemap)),
    };
  }
}

function devMapsOption({ css, dev, environments }: UserConfig): boolean | undefined {
  const option = environments?.client?.dev?.sourcemap ?? dev?.sourcemap;
  return (typeof option === "object" ? option.css : option) ?? css?.devSourcemap;
}

/** Lowered, `light-dark()` works only under a `color-scheme` that was lowered with it, as a component's is not. */
function keepLightDark({ css }: UserConfig): UserConfig | undefined {
  const { include = 0, exclude = 0 } = css?.lightningcss ?? {};
  return include & Features.LightDark
    ? undefined
    : { css: { lightningcss: { exclude: exclude | Features.LightDark } } };
}

/**
 * A warning in Sass needs the preprocessor's map, in a build too. Newer versions of Vite have a switch for each
 * environment. Older ones have only `devSourcemap`, which plugins such as Tailwind's still read.
 */
function askForMaps({ css, environments }: ResolvedConfig, areShown: boolean): void {
  const switches = Object.values(environments)
    .filter(({ consumer }) => consumer === "server")
    .map(({ dev }): unknown => dev.sourcemap)
    .filter((option) => typeof option === "object" && option !== null && "css" in option);
  for (const option of switches) option.css = true;
  if (areShown || switches.length === 0) css.devSourcemap = true;
}
