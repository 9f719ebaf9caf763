// The pages work without this script, except for dropping files and deleting.
"use strict";

const one = (selector, within = document) => within.querySelector(selector);

// Sent from here so that the chosen files survive a refusal, which a new page would forget.
function enhanceUpload(form) {
  const input = one("input[type=file]", form);
  const bar = one("progress", form);
  const status = one("[role=status]", form);
  const setBusy = (busy, text) => {
    bar.hidden = !busy;
    status.textContent = text;
    for (const button of form.querySelectorAll("button")) button.disabled = busy;
  };

  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      one(".drop", form).classList.toggle("over", type === "dragover");
      if (type === "drop" && bar.hidden) {
        input.files = event.dataTransfer.files;
        form.requestSubmit();
      }
    });
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const request = new XMLHttpRequest();
    request.open("POST", form.action);
    request.upload.onprogress = (sent) => (bar.value = (100 * sent.loaded) / sent.total);
    request.upload.onload = () => {
      bar.removeAttribute("value");
      status.textContent = "Reading …";
    };
    request.onerror = () => setBusy(false, "The files could not be sent. Check the connection and their size.");
    request.onload = () => {
      setBusy(false, "");
      if (request.responseURL !== form.action) return location.assign(request.responseURL);
      if (request.getResponseHeader("Content-Type")?.includes("json")) {
        return setBusy(false, JSON.parse(request.responseText).detail);
      }
      const outcome = one("#upload-outcome", new DOMParser().parseFromString(request.responseText, "text/html"));
      if (!outcome) return setBusy(false, `The files were not read: the service answered ${request.status}.`);
      one("#upload-outcome").replaceWith(outcome);
      one("[autofocus]", outcome)?.focus();
    };
    request.send(new FormData(form, event.submitter));
    setBusy(true, `Sending ${input.files.length} ${input.files.length === 1 ? "file" : "files"} …`);
  });
}

async function watchJob(bar) {
  for (;;) {
    try {
      const answer = await fetch(bar.dataset.url, { headers: { Prefer: "wait=1" } });
      if (answer.status === 429 || answer.status >= 500) throw new Error(answer.statusText);
      const job = await answer.json();
      if (!["accepted", "running"].includes(job.status)) return location.reload();
      bar.value = job.progress;
      one("#job-state").textContent = job.status === "running" ? `Running: ${job.progress}%` : "Waiting for a worker";
    } catch {
      one("#job-state").textContent = "The service is not answering. Trying again …";
      await new Promise((resume) => setTimeout(resume, 3000));
    }
  }
}

// Offers the variables of the dataset that is chosen, and leaves the rest of the form as it was typed.
function followDataset(form) {
  one("#field-dataset", form)?.addEventListener("change", async ({ target }) => {
    const chosen = target.value;
    const answer = await fetch(`${form.action}?${new URLSearchParams({ dataset: chosen })}`);
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    if (target.value !== chosen) return;
    for (const name of form.getAttribute("data-follow").split(" ")) {
      const field = page.getElementById(`field-${name}-all`);
      if (field) document.getElementById(field.id).replaceWith(field);
    }
  });
}

// A DELETE, not a form, so that it needs the same key as it does in the API.
function enhanceDelete(button) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    if (!confirm(button.dataset.confirm)) return;
    const answer = await fetch(button.dataset.delete, { method: "DELETE" });
    if (answer.ok) location.assign(button.dataset.then);
    else button.nextElementSibling.textContent = (await answer.json()).detail;
  });
}

document.querySelectorAll("form#upload").forEach(enhanceUpload);
document.querySelectorAll("form[data-follow]").forEach(followDataset);
document.querySelectorAll("progress[data-job]").forEach(watchJob);
document.querySelectorAll("button[data-delete]").forEach(enhanceDelete);
