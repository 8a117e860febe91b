// esbuild gathers imported stylesheets into dist/view.css.
declare module '*.css';
