"use client";
import type { ReactNode } from "react";
import { Notice } from "./_components/notice";

export default function ErrorPage(): ReactNode {
  return (
    <>
      <h1>This page could not be drawn</h1>
      <Notice tone="fault">
        Your records are unchanged. The window in which Runsheet runs shows the cause. If that window has been closed,
        start Runsheet again.
      </Notice>
      <button type="button" onClick={() => location.reload()}>
        Try again
      </button>
    </>
  );
}
