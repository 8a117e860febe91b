// The part of VS Code's API for chat tools that is used here. It is newer than the oldest VS Code that is supported,
// whose types are the ones that the project is checked against.
import type { CancellationToken, Disposable, MarkdownString } from 'vscode';

export interface ToolCall {
  readonly input: Record<string, unknown>;
}

export interface ToolPreparation {
  readonly invocationMessage: MarkdownString;
  /** If present, VS Code asks the user before it invokes the tool. */
  readonly confirmationMessages?: { readonly title: string; readonly message: MarkdownString };
}

interface Tool {
  prepareInvocation(call: ToolCall): Promise<ToolPreparation>;
  invoke(call: ToolCall, token: CancellationToken): Promise<unknown>;
}

export interface ToolApi {
  readonly lm?: { readonly registerTool?: (name: string, tool: Tool) => Disposable };
  readonly LanguageModelToolResult: new (parts: unknown[]) => unknown;
  readonly LanguageModelTextPart: new (text: string) => unknown;
}
