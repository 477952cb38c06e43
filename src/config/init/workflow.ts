export interface WorkflowPlan {
  /** The folder of the config file, from the repository's top. */
  readonly folder: string;
  /** Where sigdoc comes from: a URL, or a tarball's path from the repository's top. */
  readonly source: { readonly url: string } | { readonly tarball: string };
}

/** A string in double quotes means the same to JSON and to YAML. */
function scalar(text: string): string {
  return JSON.stringify(text);
}

/**
 * A GitHub workflow that checks each pull request, and publishes the default branch. Only the job
 * that publishes may write, and it runs nothing from the repository.
 */
export function workflowText({ folder, source }: WorkflowPlan): string {
  const from = "url" in source ? source.url : `\${{ github.workspace }}/${source.tarball}`;

  return `# Checks the signatures in each pull request, and publishes the site of the default branch.
# In the repository's Settings, under Pages, set Source to "GitHub Actions".
name: sigdoc

on:
  pull_request:
  push:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    if: github.event_name == 'pull_request' || github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    runs-on: ubuntu-latest
    defaults:
      run:
        working-directory: ${scalar(folder)}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false

      - uses: actions/setup-node@v7
        with:
          node-version: 24

      - name: Install sigdoc
        env:
          # A tarball or a git URL. The name alone would fetch whatever a registry has under it.
          SIGDOC_PACKAGE: ${scalar(from)}
        run: |
          mkdir "$RUNNER_TEMP/sigdoc"
          cd "$RUNNER_TEMP/sigdoc"
          echo '{}' > package.json
          npm install --no-audit --no-fund "$SIGDOC_PACKAGE"
          echo "$PWD/node_modules/.bin" >> "$GITHUB_PATH"

      - name: Check
        run: sigdoc check --format github

      - name: Summarise the changes
        if: github.event_name == 'pull_request'
        run: sigdoc diff HEAD^ --format markdown >> "$GITHUB_STEP_SUMMARY"

      - name: Build
        run: sigdoc build --quiet --out "$RUNNER_TEMP/site"

      - uses: actions/upload-pages-artifact@v5
        if: github.event_name != 'pull_request'
        with:
          path: \${{ runner.temp }}/site
          include-hidden-files: true

  publish:
    if: github.event_name != 'pull_request'
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
`;
}
