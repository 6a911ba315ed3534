import { IconButton } from "../shared/Icon.tsx";
import { announcement, dismiss, type Notice, notices } from "./notices.ts";

const NoticeCard = ({ topic, tone, title, text, action }: Notice) => (
  <div class={`notice ${tone}`} role={tone === "info" ? "status" : "alert"}>
    <p>
      <strong>{title}</strong> {text && <span>{text}</span>}
    </p>
    {action && (
      <div class="notice-actions">
        {[action].flat().map(({ label, run }) => (
          <button key={label} type="button" class="button" onClick={run}>
            {label}
          </button>
        ))}
      </div>
    )}
    <IconButton icon="close" label="Dismiss" onClick={() => dismiss(topic)} />
  </div>
);

export const Notices = () => (
  <div class="notices">
    {notices.value.map((notice) => (
      <NoticeCard key={notice.topic} {...notice} />
    ))}
  </div>
);

export const Announcer = () => (
  <div class="unseen" role="status" data-testid="announcer">
    {announcement.value}
  </div>
);
