import type { JSX } from "preact";
import { countText } from "../numbers";
import { Message } from "../ui/message";
import type { Status } from "./use-computation";

interface Props {
  readonly status: Status;
  readonly hasResult: boolean;
  onCancel(): void;
  onRetry(): void;
}

export function Activity({ status, hasResult, onCancel, onRetry }: Props): JSX.Element | null {
  if (status.type === "computed") return null;
  const working = status.type === "progress";
  return (
    <>
      {status.type === "failed" && <Message text={status.message} />}
      <div class="row">
        {working ? (
          <label class="field">
            <span>{status.read > 0 ? `${countText(status.read)} events read` : "Opening…"}</span>
            {status.share === undefined ? <progress key="unknown" /> : <progress value={status.share} />}
          </label>
        ) : (
          <p class="hint" role="status">
            {status.type === "cancelled" && "Cancelled. "}
            {hasResult && "The earlier result is still shown."}
          </p>
        )}
        <button type="button" class="small" onClick={working ? onCancel : onRetry}>
          {working ? "Cancel" : "Try again"}
        </button>
      </div>
    </>
  );
}
